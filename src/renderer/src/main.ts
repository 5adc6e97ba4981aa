import { createPinia } from 'pinia'
import { createApp } from 'vue'
import './styles/index.css'
import App from './App.vue'
import { replaceValidationBubbles } from './lib/validation'
import { router } from './router'
import { startSession } from './shell/session'
import { useToasts } from './stores/toasts'

const app = createApp(App).use(createPinia()).use(router)

app.config.errorHandler = (error): void => {
  console.error(error)
  useToasts().fail(`Something went wrong in the window. Your work is saved. (${String(error)})`)
}

replaceValidationBubbles()
void startSession().finally(() => app.mount('#app'))
