<script setup lang="ts">
import { computed } from 'vue'
import { INVOICE_ITEMS, type Invoice } from '../../../../core/market/settlement'
import { formatMoney, formatNumber, formatPrice, withLocalDates } from '../../lib/format'
import { billedLines, quantityOf, unitPriceOf } from './invoice-tables'

const props = defineProps<{ invoice: Invoice; title: string; currency: string }>()
const lines = computed(() => billedLines(props.invoice).map((line) => ({ ...line, price: unitPriceOf(line) })))
const money = (amount: number): string => formatMoney(amount, props.currency, 2)
</script>

<template>
  <div class="stack tight">
    <table class="table" :aria-label="title">
      <thead>
        <tr>
          <th>{{ title }}</th>
          <th class="number">Quantity</th>
          <th class="number">Mean price</th>
          <th class="number">Amount</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="line in lines" :key="line.item">
          <th scope="row">{{ INVOICE_ITEMS[line.item] }}</th>
          <td class="number">{{ formatNumber(quantityOf(line), 3) }} {{ line.mw === undefined ? 'MWh' : 'MW' }}</td>
          <td class="number">{{ line.price === undefined ? '–' : formatPrice(line.price) }}</td>
          <td class="number">{{ money(line.amount) }}</td>
        </tr>
      </tbody>
      <tfoot>
        <tr>
          <th scope="row" colspan="3">Total</th>
          <td class="number">{{ money(invoice.total) }}</td>
        </tr>
      </tfoot>
    </table>
    <p v-for="note in invoice.notes" :key="note" class="muted small">{{ withLocalDates(note) }}</p>
  </div>
</template>
