<script>
  import { flip } from "svelte/animate";
  import { writable } from "svelte/store";
  import { fade, slide } from "svelte/transition";

  const filter = writable("all");
  let tasks = $state([]);
  let title = $state("");
  const shown = $derived(tasks.filter(({ done }) => $filter === "all" || done === ($filter === "done")));
  const loading = fetch("/tasks.json").then(async (response) => (tasks = await response.json()));
  $effect(() => localStorage.setItem("tasks", JSON.stringify(tasks)));

  function add(event) {
    event.preventDefault();
    tasks.push({ id: Date.now(), title, done: false });
    title = "";
  }
</script>

{#snippet row(task)}
  <label class:done={task.done}><input type="checkbox" bind:checked={task.done} /> {task.title}</label>
{/snippet}

<form onsubmit={add}><input bind:value={title} placeholder="What needs doing?" /></form>
<select bind:value={$filter}>
  {#each ["all", "open", "done"] as name}<option>{name}</option>{/each}
</select>
{#await loading}
  <p transition:fade>Loading…</p>
{:then}
  {#each shown as task (task.id)}
    <div animate:flip transition:slide>{@render row(task)}</div>
  {/each}
  {#if shown.length === 0}<p>Nothing to do.</p>{/if}
{/await}
