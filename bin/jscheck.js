#!/usr/bin/env node
require("../dist/launcher.cjs").load("main.js");
