/** macOS appends a region that differs from the language's, as `en-US@rg=dezzzz` or `en-US-u-rg-dezzzz`. */
const REGION_OVERRIDE = /[@;-]rg[=-]([a-z]{2})[a-z\d]{1,4}\b/i

/** `Intl` takes a pair that it has no data for, such as English in Korea, and then ignores the region. */
const hasData = (tag: string): boolean => new Intl.NumberFormat(tag).resolvedOptions().locale === tag

/** The tag for `Intl` that the system's locale stands for. Linux may give `C`, which has none, or `en-US@posix`. */
export function regionalFormat(systemTag: string): string | undefined {
  try {
    const tag = systemTag.replace(/(@|-u-).*/, '').replaceAll('_', '-')
    const region = REGION_OVERRIDE.exec(systemTag)?.[1].toUpperCase() ?? new Intl.Locale(tag).region
    if (!region) return Intl.NumberFormat.supportedLocalesOf(tag)[0]
    const inRegion = new Intl.Locale(tag, { region }).baseName
    const ofRegion = `${new Intl.Locale(`und-${region}`).maximize().language}-${region}`
    return [inRegion, ofRegion].find(hasData) ?? Intl.NumberFormat.supportedLocalesOf(inRegion)[0]
  } catch {
    return undefined
  }
}
