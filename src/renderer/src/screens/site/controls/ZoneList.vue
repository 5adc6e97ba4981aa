<script setup lang="ts">
import { timeZones } from '../../../../../core/site/zone'

const zones = timeZones()
</script>

<template>
  <datalist id="time-zones"><option v-for="zone in zones" :key="zone" :value="zone" /></datalist>
</template>
