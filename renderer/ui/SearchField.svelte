<script lang="ts">
  let { placeholder, value = $bindable() }: { placeholder: string; value: string } = $props();
</script>

<input
  class="field grow"
  type="search"
  aria-label="Search"
  {placeholder}
  maxlength="200"
  data-first-focus
  bind:value
/>

<style>
  input {
    min-width: 160px;
  }
</style>
