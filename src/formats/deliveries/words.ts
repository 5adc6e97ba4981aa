import { says, vocabulary, wordsOf } from '../table/words'

const date = vocabulary(
  'day|tag|dag|dia|jour|giorno|due|when|eta|etd|data|dato|termin|faellig|fallig',
  'date|datum|fecha|liefertag|liefertermin|leverdag|echeance|납기|날짜|일자|日期|日付|納期',
)
const party = vocabulary(
  'client|cliente|klant|klient|debitor|ship to|sold to',
  'customer|kunde|carrier|spedit|transport|empfanger|거래처|고객',
)

/** What the headers and cells of an order book say. */
export const bookSays = {
  date,
  time: vocabulary(
    'time|hour|heure|hora|ora|orario|uur|tijd|tid|zeit|slot|godzina|by',
    'uhrzeit|lieferzeit|ladezeit|zeitfenster|tijdstip|levertijd|laadtijd|horaire|시간|시각|时间|時刻',
  ),
  product: vocabulary(
    'item|sku|grade|sorte|ware|goods|article|articles|vare|towar|matnr|description',
    'produ[ck]t(?!ion|ie)|produit|prodotto|produto|material|materiaal|artikel|articul|articol|bezeichnung|omschrijving|designation|제품|품목|产品|製品|品目',
  ),
  quantity: vocabulary(
    'qty|qte|quant|amount|volume|weight|poids|tons?|tonnes?|tonnen|tonnage|units|aantal|antal|anzahl|ilosc|demand|bedarf',
    'quantit|quantidade|menge|gewicht|hoeveelheid|cantidad|수량|数量',
  ),
  unit: vocabulary(
    'unit|uom|um|me|meins|unite|unidad|unita|enhed|enhet|jednostka',
    'einheit|eenheid|unitofmeasure|단위|单位|単位',
  ),
  /** Of several dates, the one on which the goods must be there. */
  due: (header: string): boolean =>
    says.delivery(header) ||
    vocabulary('due|ship|shipping|termin', 'requir|request|dispatch|loading|verlad|versand|lever|expedi|납기')(header),
  /** The day on which the customer ordered, or the list was printed. */
  booked: (header: string): boolean =>
    says.issued(header) ||
    vocabulary('order|ordered|entry|document|invoice', 'bestell|auftrag|beleg|commande|pedido|ordine|orderdat')(header),
  reference: vocabulary(
    'no|nr|number|nummer|numero|id|ref|reference|po|pos|position|line|order|auftrag|commande|pedido',
    'nummer$|nr$|beleg',
  ),
  /** Numbers that are no quantity of a delivery. */
  aside: (header: string): boolean =>
    says.price(header) ||
    party(header) ||
    vocabulary(
      'week|kw|wk|woche|semaine|weekday|year|month|value|wert|eur|usd|stock|prio|priority|plant|werk|zip|plz|km',
      'netvalue|nettowert|bestand|note|remark|comment|bemerk',
    )(header) ||
    /[€$£]/.test(header),
  status: vocabulary('status|state|statut|estado|stato'),
  cancelled: (text: string): boolean => /^(cancel|storn|annul|geannul|anulad|취소)/.test(wordsOf(text)),
  total: vocabulary(
    'totals?|subtotals?|totale|totaux|totaal|subtotaal|sum|suma|somme|razem|ergebnis',
    'summe|gesamt|합계|소계|合计|合計',
  ),
}
