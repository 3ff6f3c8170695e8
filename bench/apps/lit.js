import { css, html, LitElement } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { live } from "lit/directives/live.js";
import { repeat } from "lit/directives/repeat.js";
import { until } from "lit/directives/until.js";

class TaskList extends LitElement {
  static properties = { tasks: { state: true }, draft: { state: true } };
  static styles = css`
    .done {
      text-decoration: line-through;
    }
  `;

  constructor() {
    super();
    this.tasks = [];
    this.draft = "";
    this.greeting = fetch("/greeting.txt").then((response) => response.text());
  }

  #add(event) {
    event.preventDefault();
    this.tasks = [...this.tasks, { id: Date.now(), title: this.draft, done: false }];
    this.draft = "";
  }

  #row(task) {
    const toggle = () => this.requestUpdate("tasks", (task.done = !task.done));
    return html`<p class=${classMap({ done: task.done })} @click=${toggle}>${task.title}</p>`;
  }

  render() {
    const type = (event) => (this.draft = event.target.value);
    const rows = repeat(this.tasks, (task) => task.id, this.#row.bind(this));
    return html`<h1>${until(this.greeting, "…")}</h1>
      <form @submit=${this.#add}><input .value=${live(this.draft)} @input=${type} /></form>
      ${rows}`;
  }
}

globalThis.customElements.define("task-list", TaskList);
