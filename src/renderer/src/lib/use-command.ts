import { watch } from 'vue'
import { useRoute, useRouter } from 'vue-router'

/** Runs `action` when the app's menu sends the planner to this screen with `?do=name`. */
export function useCommand(name: string, action: () => unknown): void {
  const route = useRoute()
  const router = useRouter()
  watch(
    () => route.query.do,
    (asked) => {
      if (asked === name) void router.replace(route.path).then(action)
    },
    { immediate: true },
  )
}
