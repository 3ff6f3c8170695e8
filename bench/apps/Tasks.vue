<script setup>
import { computed, onMounted, reactive, ref, watch } from "vue";

const tasks = reactive([]);
const title = ref("");
const filter = ref("all");
const shown = computed(() =>
  tasks.filter(({ done }) => filter.value === "all" || done === (filter.value === "done")),
);
onMounted(async () => tasks.push(...(await (await fetch("/tasks.json")).json())));
watch(tasks, () => localStorage.setItem("tasks", JSON.stringify(tasks)));

function add() {
  tasks.push({ id: Date.now(), title: title.value, done: false });
  title.value = "";
}
</script>

<template>
  <form @submit.prevent="add"><input v-model.trim="title" placeholder="What needs doing?" /></form>
  <select v-model="filter">
    <option v-for="name in ['all', 'open', 'done']" :key="name">{{ name }}</option>
  </select>
  <TransitionGroup tag="div">
    <label v-for="task in shown" :key="task.id" :class="{ done: task.done }">
      <input v-model="task.done" type="checkbox" /> {{ task.title }}
    </label>
  </TransitionGroup>
  <p v-if="shown.length === 0">Nothing to do.</p>
</template>
