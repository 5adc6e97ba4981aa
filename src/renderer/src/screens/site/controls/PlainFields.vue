<script setup lang="ts">
import { computed } from 'vue'
import { fieldAt, type SitePath } from '../../../../../core/site/fields'
import { plainField, plainNamesIn } from '../../../../../core/site/plain-fields'
import FoldedPart from './FoldedPart.vue'
import PlainField from './PlainField.vue'

/**
 * All plain fields of a group, from its schema. The required ones and those named in `front` are in view, and the rest
 * are folded away under `more`. So a field that the schema gains is here at once.
 */
const props = defineProps<{ path: SitePath; front?: string[]; except?: string[]; more?: string; product?: string }>()
const group = computed(() => fieldAt(props.path) ?? '')
const names = computed(() => plainNamesIn(group.value).filter((name) => !props.except?.includes(name)))
const inFront = (name: string): boolean =>
  !!props.front?.includes(name) || !plainField(`${group.value}.${name}`)?.optional
const pathsOf = (front: boolean): SitePath[] =>
  names.value.filter((name) => inFront(name) === front).map((name) => [...props.path, name])
</script>

<template>
  <div v-if="pathsOf(true).length" class="site-fields three">
    <PlainField v-for="each in pathsOf(true)" :key="each.join()" :path="each" :product />
  </div>
  <FoldedPart v-if="pathsOf(false).length" :title="more ?? 'More'" :paths="pathsOf(false)">
    <div class="site-fields three">
      <PlainField v-for="each in pathsOf(false)" :key="each.join()" :path="each" :product />
    </div>
  </FoldedPart>
</template>
