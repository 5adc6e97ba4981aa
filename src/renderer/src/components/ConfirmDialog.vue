<script setup lang="ts">
import ModalDialog from './ModalDialog.vue'

/** Asks before something that cannot be undone. `action` names it on the button. */
defineProps<{ title: string; action: string }>()
defineEmits<{ close: []; confirm: [] }>()
</script>

<template>
  <ModalDialog :title @close="$emit('close')" @submit="$emit('confirm')">
    <p><slot /></p>
    <template #actions>
      <button type="button" class="button" @click="$emit('close')">Cancel</button>
      <button class="button primary">{{ action }}</button>
    </template>
  </ModalDialog>
</template>
