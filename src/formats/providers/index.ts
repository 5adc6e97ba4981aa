import { awattar } from './awattar'
import { CONVENTIONS } from './conventions'
import { elia } from './elia'
import { energinet } from './energinet'
import { entsoe } from './entsoe'
import { forecastSolar } from './forecast-solar'
import { kpx } from './kpx'
import { nordPool } from './nord-pool'
import { omie } from './omie'
import { openMeteo } from './open-meteo'
import type { Provider } from './provider'
import { pvgis } from './pvgis'
import { smard } from './smard'
import { solcast } from './solcast'

export const PROVIDERS: Provider[] = [
  entsoe,
  smard,
  nordPool,
  omie,
  awattar,
  energinet,
  kpx,
  solcast,
  forecastSolar,
  elia,
  openMeteo,
  pvgis,
  ...CONVENTIONS,
]
