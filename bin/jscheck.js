#!/usr/bin/env node
const { load, saveCodeCache } = require("../dist/launcher.cjs");

process.on("exit", saveCodeCache);
load("main.js");
