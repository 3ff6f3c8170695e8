export * from "../../text/char.ts";
