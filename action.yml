name: jscheck
description: Checks the format, lint rules and minified outputs of the JavaScript and TypeScript files that changed.
branding:
  icon: check-circle
  color: green

inputs:
  paths:
    description: Files, folders or globs to limit the check to, one per line.
    default: ""
  since:
    description: Check what changed since the merge base with this branch, tag or commit, whatever the event.
    default: ""
  all:
    description: Check every file, changed or not.
    default: "false"
  write:
    description: Fix the files in the checkout. Nothing is committed or pushed.
    default: "false"
  lines:
    description: Check only the lines that changed.
    default: "false"
  minify:
    description: Also check the NAME.min.js beside each selected JavaScript file.
    default: "false"
  suggest:
    description: 'Post the fixes as review suggestions. Needs the permission "pull-requests: write".'
    default: "false"
  sarif:
    description: Write a SARIF report to this file, or with "true" to jscheck.sarif.
    default: ""
  shard:
    description: Check one part of the files, such as 2/4.
    default: ""
  working-directory:
    description: The folder to run in. Only files below it are checked.
    default: "."
  token:
    description: The token that posts suggestions. It is used for nothing else.
    default: ${{ github.token }}

outputs:
  exit-code:
    description: 0 when clean or all fixed, 1 when findings remain, 2 when the run failed.
    # A step before the check has this output only when it failed.
    value: ${{ steps.check.outputs.exit-code || steps.build.outputs.exit-code || steps.locate.outputs.exit-code }}
  checked:
    description: The number of files checked.
    value: ${{ steps.check.outputs.checked }}
  errors:
    description: The number of errors that remain.
    value: ${{ steps.check.outputs.errors }}
  warnings:
    description: The number of warnings that remain.
    value: ${{ steps.check.outputs.warnings }}
  fixed:
    description: The number of files that were fixed.
    value: ${{ steps.check.outputs.fixed }}
  fixed-files:
    description: Their paths, as a JSON array.
    value: ${{ steps.check.outputs.fixed-files }}
  patch:
    description: The path of a patch with the fixes, for "git apply". Empty when there are none.
    value: ${{ steps.check.outputs.patch }}
  base:
    description: The commit that files were compared with. Empty when there was none.
    value: ${{ steps.check.outputs.base }}
  sarif:
    description: The absolute path of the SARIF report, if one was asked for.
    value: ${{ steps.check.outputs.sarif }}

runs:
  using: composite
  steps:
    # Setting up Node changes PATH for the rest of the job, so it is done only when it has to be.
    - name: Look for a Node that jscheck runs on
      id: node
      shell: bash
      run: |
        version="$(node --version 2>/dev/null || true)"
        if [[ ! "$version" =~ ^v(20\.(19|[2-9][0-9])|22\.(1[2-9]|[2-9][0-9])|2[3-9]|[3-9][0-9])\. ]]; then
          echo "missing=true" >> "$GITHUB_OUTPUT"
        fi

    - name: Set up Node
      if: steps.node.outputs.missing == 'true'
      uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
      with:
        node-version: 24
        package-manager-cache: false

    - name: Look for the project's own jscheck
      id: locate
      shell: bash
      env:
        INPUT_WORKING_DIRECTORY: ${{ inputs.working-directory }}
        INPUT_SHARD: ${{ inputs.shard }}
      run: node "$GITHUB_ACTION_PATH/action/locate.js"

    - name: Restore the build
      if: steps.locate.outputs.installed != 'true'
      uses: actions/cache/restore@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5
      with:
        path: ${{ steps.locate.outputs.package }}
        key: ${{ steps.locate.outputs.build-key }}

    - name: Build jscheck
      id: build
      if: steps.locate.outputs.installed != 'true'
      shell: bash
      env:
        PACKAGE_FOLDER: ${{ steps.locate.outputs.package }}
      run: node "$GITHUB_ACTION_PATH/action/build.js"

    - name: Save the build
      if: steps.build.outputs.built == 'true'
      uses: actions/cache/save@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5
      with:
        path: ${{ steps.locate.outputs.package }}
        key: ${{ steps.locate.outputs.build-key }}

    - name: Restore earlier results
      uses: actions/cache/restore@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5
      with:
        path: ${{ steps.locate.outputs.results }}
        key: ${{ steps.locate.outputs.results-key }}
        restore-keys: ${{ steps.locate.outputs.results-prefix }}

    - name: Check
      id: check
      shell: bash
      env:
        PACKAGE_FOLDER: ${{ steps.locate.outputs.package }}
        PNP_FOLDER: ${{ steps.locate.outputs.pnp-folder }}
        PNP_COMMAND: ${{ steps.locate.outputs.pnp-command }}
        RESULTS_FOLDER: ${{ steps.locate.outputs.results }}
        INPUT_PATHS: ${{ inputs.paths }}
        INPUT_SINCE: ${{ inputs.since }}
        INPUT_ALL: ${{ inputs.all }}
        INPUT_WRITE: ${{ inputs.write }}
        INPUT_LINES: ${{ inputs.lines }}
        INPUT_MINIFY: ${{ inputs.minify }}
        INPUT_SUGGEST: ${{ inputs.suggest }}
        INPUT_SARIF: ${{ inputs.sarif }}
        INPUT_SHARD: ${{ inputs.shard }}
        INPUT_WORKING_DIRECTORY: ${{ inputs.working-directory }}
        INPUT_TOKEN: ${{ inputs.token }}
      run: node "$GITHUB_ACTION_PATH/action/check.js"

    # actions/cache on its own saves only when the job passes.
    - name: Save the results
      if: always() && steps.check.outputs.checked != ''
      uses: actions/cache/save@27d5ce7f107fe9357f9df03efb73ab90386fccae # v5
      with:
        path: ${{ steps.locate.outputs.results }}
        key: ${{ steps.locate.outputs.results-key }}
