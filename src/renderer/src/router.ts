import {
  BatteryCharging,
  CalendarDays,
  CalendarRange,
  CircleHelp,
  Factory,
  GitCompareArrows,
  Inbox,
  Rewind,
  Truck,
} from 'lucide-vue-next'
import type { Component } from 'vue'
import { createRouter, createWebHashHistory } from 'vue-router'

interface Screen {
  path: string
  label: string
  component: () => Promise<Component>
}

/** The four steps of a day, in order. */
export const STEPS: Screen[] = [
  { path: '/forecast', label: 'Forecast', component: () => import('./screens/forecast/ForecastStep.vue') },
  { path: '/strategy', label: 'Strategy', component: () => import('./screens/strategy/StrategyStep.vue') },
  { path: '/purchases', label: 'Purchases', component: () => import('./screens/purchases/PurchasesStep.vue') },
  { path: '/intraday', label: 'Intraday', component: () => import('./screens/intraday/IntradayStep.vue') },
]

/** The screens under the steps in the side bar. One that is `siteless` also opens before there is a site. */
export const TOOLS: (Screen & { icon: Component; siteless?: boolean })[] = [
  { path: '/week', label: 'Week', icon: CalendarRange, component: () => import('./screens/week/WeekScreen.vue') },

  {
    path: '/deliveries',
    label: 'Deliveries',
    icon: Truck,
    component: () => import('./screens/deliveries/DeliveriesScreen.vue'),
  },

  { path: '/inbox', label: 'Inbox', icon: Inbox, component: () => import('./screens/inbox/InboxScreen.vue') },

  {
    path: '/compare',
    label: 'Compare',
    icon: GitCompareArrows,
    component: () => import('./screens/compare/CompareScreen.vue'),
  },

  {
    path: '/history',
    label: 'History',
    icon: CalendarDays,
    component: () => import('./screens/history/HistoryScreen.vue'),
  },

  {
    path: '/backtest',
    label: 'Backtest',
    icon: Rewind,
    component: () => import('./screens/backtest/BacktestScreen.vue'),
  },

  {
    path: '/sizing',
    label: 'Sizing',
    icon: BatteryCharging,
    component: () => import('./screens/sizing/SizingScreen.vue'),
  },

  {
    path: '/site',
    label: 'Site',
    icon: Factory,
    siteless: true,
    component: () => import('./screens/site/SiteScreen.vue'),
  },

  {
    path: '/help',
    label: 'Help',
    icon: CircleHelp,
    siteless: true,
    component: () => import('./screens/help/HelpScreen.vue'),
  },
]

export const router = createRouter({
  history: createWebHashHistory(),
  routes: [
    ...[...STEPS, ...TOOLS].map(({ path, component }) => ({ path, component })),
    { path: '/:unknown(.*)*', redirect: '/forecast' },
  ],
})
