<script setup lang="ts">
import type { Failure } from '../../../contract/outcome'
import NoticeBox from './NoticeBox.vue'

/** Shows nothing without a problem. Retry is offered only where trying again may help. */
defineProps<{ problem?: Failure }>()
defineEmits<{ retry: [] }>()
</script>

<template>
  <NoticeBox v-if="problem" :tone="problem.status === 'failed' ? 'danger' : 'warning'">
    {{ problem.message }}
    <template v-if="problem.status === 'failed'" #actions>
      <button type="button" class="button small" @click="$emit('retry')">Retry</button>
    </template>
  </NoticeBox>
</template>
