import type { Rule } from '../../core/index.js'
import { checkRuleOptions, defineFormat, type RuleOptions, type Untyped } from '../define/rule.js'
import { fault } from '../define/english.js'
import { FLAG } from '../define/options.js'
import { foldName } from '../reading/text.js'

/** The options of `usState`. */
export interface UsStateOptions<Data = Untyped> extends RuleOptions<Data> {
  /** Also accepts the five inhabited territories, such as Puerto Rico. */
  territories?: boolean
}

const STATES = `AL Alabama, AK Alaska, AZ Arizona, AR Arkansas, CA California, CO Colorado,
  CT Connecticut, DE Delaware, DC District of Columbia, FL Florida, GA Georgia, HI Hawaii, ID Idaho,
  IL Illinois, IN Indiana, IA Iowa, KS Kansas, KY Kentucky, LA Louisiana, ME Maine, MD Maryland,
  MA Massachusetts, MI Michigan, MN Minnesota, MS Mississippi, MO Missouri, MT Montana, NE Nebraska,
  NV Nevada, NH New Hampshire, NJ New Jersey, NM New Mexico, NY New York, NC North Carolina,
  ND North Dakota, OH Ohio, OK Oklahoma, OR Oregon, PA Pennsylvania, RI Rhode Island,
  SC South Carolina, SD South Dakota, TN Tennessee, TX Texas, UT Utah, VT Vermont, VA Virginia,
  WA Washington, WV West Virginia, WI Wisconsin, WY Wyoming`

const TERRITORIES = `AS American Samoa, GU Guam, MP Northern Mariana Islands, PR Puerto Rico,
  VI US Virgin Islands`

const isIn = (places: string, key: string) =>
  foldName(places.replaceAll(',', '|'))
    .split('|')
    .some((place) => key === place.slice(0, 2) || key === place.slice(2))

/**
 * A US state or the District of Columbia, by name or postal abbreviation.
 *
 * @example
 * usState({ territories: true })
 */
export function usState<Data = Untyped>(options: UsStateOptions<Data> = {}): Rule<Untyped, Data> {
  checkRuleOptions('usState', options, { territories: FLAG })
  return defineFormat(options, {
    longest: 40,
    test: (text) => isIn(options.territories ? `${STATES},${TERRITORIES}` : STATES, foldName(text)),
    stray: /[^\p{L}\p{Zs}.]/u,
    issue: () => fault('usState', 'must be a US state'),
  })
}
