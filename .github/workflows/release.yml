# Attaches the package to the release of a version's tag. That tarball is what users install.
name: Release

on:
  push:
    tags: ["v*.*.*"]

permissions:
  contents: read

jobs:
  pack:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@820762786026740c76f36085b0efc47a31fe5020 # v7.0.0
        with:
          node-version: 24
          package-manager-cache: false
      - name: Check that the tag is the package's version
        run: |
          version="$(node --print 'require("./package.json").version')"
          if [ "$GITHUB_REF_NAME" != "v$version" ]; then
            echo "::error::package.json has the version $version, which is not the tag's."
            exit 1
          fi
      - run: npm ci
      - run: npm test
      # npm 12 warns of a tarball that has a `prepare` script, although there is nothing left to build.
      - run: npm run build && npm pkg delete scripts devDependencies && npm pack
      - name: Attach the tarball
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          tag="$GITHUB_REF_NAME"
          gh release view "$tag" >/dev/null 2>&1 || gh release create "$tag" --verify-tag --generate-notes
          gh release upload "$tag" "jscheck-${tag#v}.tgz"
