import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { BIN, createRepository } from "../support/project.js";

const hasNeovim = spawnSync("nvim", ["--version"]).status === 0;

const SCRIPT = `
  local client = vim.lsp.start_client({ cmd = { vim.env.NODE, vim.env.JSCHECK, "lsp", "--stdio" }, root_dir = vim.fn.getcwd() })
  vim.lsp.buf_attach_client(0, client)
  vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)
  local found = vim.diagnostic.get(0)[1]
  io.stdout:write(found.code, " ", found.lnum, " ", found.col)

  local format = vim.lsp.buf.format or function() vim.lsp.buf.formatting_sync(nil, 60000) end
  format({ timeout_ms = 60000 })
  vim.cmd("write")
  vim.lsp.stop_client(client)
  vim.wait(60000, function() return vim.lsp.client_is_stopped(client) end)
  vim.cmd("quit")
`;

test.skipIf(!hasNeovim && !process.env.REQUIRE_NEOVIM)(
  "Neovim gets diagnostics, formats, and fills the cache as it saves",
  () => {
    const project = createRepository().write({
      "a.ts": 'export const a="😀";debugger\nexport let  b:string',
      "../edit.lua": SCRIPT,
    });
    const env = { NODE: process.execPath, JSCHECK: BIN };
    const { stdout, stderr } = project.exec(
      "nvim",
      ["--headless", "--clean", "-n", "a.ts", "-c", "luafile ../edit.lua", "-c", "cquit"],
      { env },
    );
    // Neovim counts bytes.
    expect(stdout, stderr).toBe("no-debugger 0 22");
    expect(project.read("a.ts")).toBe('export const a = "😀";\ndebugger;\nexport let b: string;\n');
    expect(project.report(["a.ts", "--stats"]).stats).toMatchObject({ cached: 1, processed: 0 });
  },
);
