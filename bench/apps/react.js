import { createElement, useEffect, useState } from "react";
import { createRoot } from "react-dom/client";

function Tasks() {
  const [tasks, setTasks] = useState([]);
  useEffect(() => {
    fetch("/tasks.json").then(async (response) => setTasks(await response.json()));
  }, []);
  const add = (form) => setTasks([...tasks, { id: Date.now(), title: form.get("title") }]);
  return createElement(
    "form",
    { action: add },
    createElement("input", { name: "title", placeholder: "What needs doing?" }),
    tasks.map(({ id, title }) => createElement("p", { key: id }, title)),
  );
}

createRoot(globalThis.document.body).render(createElement(Tasks));
