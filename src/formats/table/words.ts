/** Lower-case words without accents, one space apart: `SpotPriceEUR` becomes `spot price eur`. */
export const wordsOf = (text: string): string =>
  text
    .slice(0, 500)
    .replace(/(\p{Ll}{2})(\p{Lu})/gu, '$1 $2')
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()

/** The same, run together, so that no spelling of a header differs from another. */
export const squash = (text: string): string => wordsOf(text).replaceAll(' ', '')

/** A test for headers that hold one of `words` on its own, or one of `parts` anywhere. */
export function vocabulary(words: string, parts = '(?!)'): (header: string) => boolean {
  const whole = new RegExp(`(?:^| )(?:${words})(?: |$)`)
  const within = new RegExp(parts)
  return (header) => whole.test(wordsOf(header)) || within.test(squash(header))
}

/** What a header says, in the languages of the markets that we know. */
export const says = {
  time: vocabulary(
    'ts|dt|mtu|day|tag|dag|dia|jour|utc|start|end|from|to|von|bis',
    'time|date|datum|zeit|fecha|tijd|epoch|unix|일시|날짜|일자|时间|時間|日期|日時|日付|受渡日|дата|время',
  ),
  slot: vocabulary(
    'h|hr|he|hb|час|hours?|hora|ora|heures?|ore|uur|stunde|std|hodina|tunti|saat|time|tid|timme|zeit|uhrzeit|tijd|sp|isp|ptu|mtu|slot|step|block|interval|quarter|qh|from|von|start|시',
    'period|hour(?:end|beg|start|of)|viertelstunde|kwartier|godzina|시간|시각|时段|時刻|時間|时间',
  ),
  start: vocabulary('start|starting|begin|beginning|from|von|ab|van|debut|inicio|desde|hb', 'start|beginn|시작'),
  end: vocabulary(
    'end|ends|ending|ended|ende|(?<=^(?:\\S+ )?)to(?! deliver)|to(?=$| (?:time|date|hour|local|utc|gmt|[cew]es?t)\\b)|until|till|til|bis|tot|fin|fine|fim|hasta|eind|einde|slut|koniec|he',
    '(?:period|perioden|hour|stunden|intervall?|delivery|time)end|(?<!week)end(?:time|date|zeit)|eindtijd|sluttid|종료',
  ),
  local: vocabulary('lt', 'local|lokal|ortszeit'),
  issued: vocabulary(
    'run|stand',
    'issue|created|updated|publish|generated|export|printed|download|erstellt|emisi|modified|updatetime',
  ),
  /** Of two dates in a row, the one on which the power flows, and the one on which it was sold. */
  delivery: vocabulary('valid|target', 'deliver|liefer|livraison|entrega|levering|consegna|受渡'),
  auction: vocabulary('trade|trading', 'auction|auktion|handel|enchere|subasta|veiling'),
  price: vocabulary(
    'smp|lmp|lbmp|mcp|rrp|spot|pris|priser|cena|ceny|cene|pret|preturi|prezzi|epex|rate|τιμη|цена|ціна',
    'price|preis|prix|precio|prijs|prezzo|preco|prijzen|hinta|fiyat|tarif|가격|단가|电价|電價|价格|價格|価格|単価|プライス',
  ),
  /** Prices and rates that are not those of power. */
  otherPrice: vocabulary('co2|gas|eua|fx', 'exchangerate|wechselkurs|carbon|gaspr'),
  dayAhead: vocabulary('da|dam', 'dayahead|belpex|elspot'),
  intraday: vocabulary('ida\\d?', 'intraday|intradia|imbalance|ausgleichsenergie'),
  /** Prices of power that often stand beside the one that is paid. */
  sidePrice: vocabulary(
    'grid|network|tax|fee|export|sell|sys|system|average|avg|mean|previous|yesterday',
    'feedin|einspeis|netzentgelt|surcharge|durchschnitt|vortag',
  ),
  solar: vocabulary(
    'pv|sun|ac',
    'solar|photovolta|power|output|generation|production|yield|leistung|erzeugung|ertrag|발전|태양|发电|發電|発電|光伏|太陽光|выработка',
  ),
  sun: vocabulary('pv|sun', 'solar|photovolta|태양|光伏|太陽光'),
  /** Power that does not come from panels. */
  otherPower: vocabulary(
    'wind|load|demand|hydro|nuclear|gas|coal|consumo|verbruik|forbrug|forbrukning',
    'consumption|consommation|verbrauch|netzlast|lastgang|bezug|grid(?:im|ex)port|feedin|netzeinspeis|batter|biomass|wasserkraft|offshore|onshore|wind(?:power|kraft|energ)|eoli[ec]|풍력|사용량',
  ),
  /** Readings of a solar park other than its output. */
  instrument: vocabulary('temp|elevation|h sun|zenith|azimuth|angle', 'temperatur|voltage|spannung|frequen'),
  forecast: vocabulary(
    'fc|fcst|expected',
    'forecast|estimate|predict|prognos|vorhersage|prevision|voorspel|예측|预测|預測|予測|прогноз',
  ),
  actual: vocabulary(
    'real|ist|reel',
    'actual|measured|metered|observed|realtime|gemessen|messung|gemeten|실측|실적|实际|實際|実績|факт',
  ),
  energy: vocabulary('yield', 'energ|ertrag|발전량'),
  value: vocabulary('value|values|wert|valeur|valor|waarde|mean|median'),
  /** Global irradiance, which is what panels see. */
  irradiance: vocabulary(
    'ghi|gti|poa|g i|g h',
    'shortwave|irradia|globalstrahlung|einstrahlung|globalradiation|solarradiation|일사',
  ),
  tilted: vocabulary('gti|poa|g i', 'tilted'),
  partOfIrradiance: vocabulary('dni|dhi|gb|gd|gr|ebh', 'direct|diffus|clearsky|terrestrial'),
  capacity: vocabulary('kwp|mwp', 'capacity|installed|installiert|설비용량'),
  weather: vocabulary(
    'temp|t2m|ws10m|wind|clouds|rain|snowfall|showers|zenith|azimuth|albedo',
    'temperatur|humidity|pressure|precipitation|cloudcover|cloudopacity|bewolkung|windspeed|weather|dewpoint|visibility|sunshine|기온',
  ),
  /** Numbers that are neither solar output nor a price. */
  other: vocabulary(
    'load|demand|consumption|last|verbrauch|volume|volumen|menge|quantity|cost|kosten|soc|co2|loadfactor',
  ),
  /** What was traded, as against its price. */
  volume: vocabulary(
    'mengen?|qty|quantita|cantidad|ilosc|objem|объем',
    'volum|wolumen|quantit|mennyiseg|거래량|約定量',
  ),
  /** Heads a column of text that says what the numbers beside it are. */
  subject: vocabulary('type|variable|item|commodity|fuel|technology|category|typ|art', 'productiontype|psrtype'),
  label: vocabulary(
    'id|no|nr|index|row|code|version|sequence|flag|status|quality|week|weekday|lat|lon|latitude|longitude|호기',
  ),
  bound: vocabulary('min|max|minimum|maximum|low|high|lower|upper|limit'),
  total: vocabulary(
    'total|totals|sum|summe|gesamt|totaal|average|avg|mean|mittel|mittelwert',
    '합계|평균|合计|合計|平均|итого',
  ),
  cleared: vocabulary('filled', 'cleared|clearing|executed|accepted|allocated|matched|traded|confirmed|zuschlag|낙찰'),
  uncleared: vocabulary(
    'not|nicht|open|remaining|rest',
    'un(?:cleared|filled|matched|executed)|rejected|declined|cancel|expired|abgelehnt|storniert|유찰',
  ),
  quantity: vocabulary('qty|menge|buy|bought', 'quantity|volume|purchase|order|energy'),
}
