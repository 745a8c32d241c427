import { createTheme } from '@mui/material'

let theme: object | undefined

/** The default theme tells the version: importing `major` would not even compile with 5.15. */
const themeHas = (member: string) => member in (theme ??= createTheme())

export function assertSupportedVersion() {
  if (themeHas('containerQueries')) return
  throw new Error(
    'react-formular/mui needs @mui/material 6 or later, but the installed one is older. ' +
      'Upgrade it, or wrap its controls with withFormField() from react-formular.',
  )
}

/** Before 7.3 every checkbox and switch takes `inputProps`, and not all take `slotProps`. */
export const togglesTakeInputProps = () => !themeHas('alpha')
