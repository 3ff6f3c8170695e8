import { mount } from "svelte";
import Tasks from "./Tasks.svelte";

mount(Tasks, { target: globalThis.document.body });
