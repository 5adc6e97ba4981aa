<script setup lang="ts">
import ScreenView from './shell/ScreenView.vue'
import SideBar from './shell/SideBar.vue'
import ToastList from './shell/ToastList.vue'
import TopBar from './shell/TopBar.vue'
import { useSites } from './stores/sites'

const sites = useSites()
</script>

<template>
  <div class="shell">
    <SideBar />
    <div class="work">
      <TopBar v-if="sites.current" />
      <ScreenView />
    </div>
    <ToastList />
  </div>
</template>

<style scoped>
.shell {
  display: grid;
  grid-template: 100% / 164px minmax(0, 1fr);
  height: 100%;
}

.work {
  display: flex;
  flex-direction: column;
}
</style>
