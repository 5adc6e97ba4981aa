import { vocabulary } from '../table/words'

/** What the headers of a meter's file say. `1 8 0` and the like are OBIS codes, once their points are gone. */
export const meterSays = {
  drawn: vocabulary(
    'load|last|demand|in|from grid|consumo|verbruik|forbrug|forbrukning|pobor|1 (?:5|8|9|29) \\d',
    'import|consum|consomm|verbrauch|lastgang|grundlast|baseload|bezug|entnahme|afname|offtake|withdraw|soutir|preliev|prelev|사용량',
  ),
  fedIn: vocabulary(
    'out|to grid|oddanie|2 (?:5|8|9|29) \\d',
    'export|feedin|einspeis|rucklief|ruckspeis|inje[ck]t|inyec|teruglever|immiss|immess|vertid|exceden',
  ),
  /** At the grid connection, as against anywhere in the plant. */
  grid: vocabulary('grid|net|from grid', 'import|bezug|entnahme|afname|offtake|withdraw|soutir|preliev|prelev'),
  base: vocabulary('base', 'baseload|grundlast|basislast'),
  /** Readings that are not active power or energy. */
  other: vocabulary(
    '[km]?varh?|[km]?vah?|cos|pf|current|strom a|cost|kosten|[34] (?:5|8|9|29) \\d',
    'reactiv|blind|reattiv|apparent|schein|powerfactor',
  ),
  generated: vocabulary('wind', 'generation|erzeugung|production'),
  counter: vocabulary('register|counter|index', 'zahlerstand|zaehlerstand|meterstand|cumul|kumul'),
}
