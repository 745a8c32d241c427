import Button from '@mui/material/Button'
import Stack from '@mui/material/Stack'
import { createTheme, ThemeProvider } from '@mui/material/styles'
import { useState } from 'react'
import { createForm, Guard, provideFormular, Validator } from 'react-formular'
import {
  Autocomplete,
  Checkbox,
  RadioGroup,
  Select,
  Slider,
  Switch,
  TextField,
} from 'react-formular/mui'
import { accepted, number, required } from 'react-formular/rules'
import { Workbench } from '../../shell/workbench.js'
import { Status } from '../../ui/status.js'

const Form = provideFormular()

const theme = createTheme({
  palette: { primary: { main: '#4f46e5' } },
  shape: { borderRadius: 7 },
  typography: { fontFamily: 'inherit', fontSize: 13 },
})

const initialData = {
  name: '',
  owner: 'Marketing',
  channel: 'Email',
  regions: ['Nordics'],
  audience: 'Customers',
  discount: 10,
  tracked: true,
  approved: false,
}

const labels = { name: 'Campaign name', regions: 'Regions', discount: 'Discount' }
const rules = {
  name: required(),
  regions: required({ message: 'Choose at least one region' }),
  discount: number({ max: 30 }),
  approved: accepted({ message: 'The budget needs approval first' }),
}

const options = (...names: string[]) => names.map((name) => ({ value: name, label: name }))
const regions = ['Benelux', 'Central Europe', 'Iberia', 'Nordics']

export default function MaterialUi() {
  const [form] = useState(() => createForm({ initialData }))
  const [launched, setLaunched] = useState<string>()

  return (
    <Workbench form={form}>
      <ThemeProvider theme={theme}>
        <Form
          form={form}
          onSubmit={({ name, regions }) => setLaunched(`${name} is live in ${regions.join(', ')}.`)}
          onChange={() => setLaunched(undefined)}
          className="card"
          noValidate
        >
          <h2>New campaign</h2>
          <Guard deny={['owner']}>
            <Validator rules={rules} labels={labels}>
              <Stack spacing={2.5}>
                <TextField field="name" label="Campaign name" />
                <div className="columns">
                  <Select
                    field="channel"
                    label="Channel"
                    options={options('Email', 'Post', 'Web')}
                  />
                  <TextField field="owner" label="Owner" helperText="Locked by a guard" />
                </div>
                <Autocomplete field="regions" label="Regions" options={regions} multiple />
                <RadioGroup
                  field="audience"
                  label="Audience"
                  options={options('Customers', 'Prospects', 'Everyone')}
                  row
                />
                <Slider
                  field="discount"
                  label="Discount"
                  max={50}
                  step={5}
                  marks
                  valueLabelDisplay="auto"
                  helperText="At most 30 %"
                />
                <div className="columns">
                  <Switch field="tracked" label="Track replies" />
                  <Checkbox field="approved" label="The budget is approved" />
                </div>
              </Stack>
            </Validator>
          </Guard>
          <div className="actions">
            <Button type="submit" variant="contained" disableElevation>
              Launch
            </Button>
            <Button type="reset">Reset</Button>
            <Status>{launched}</Status>
          </div>
        </Form>
      </ThemeProvider>
    </Workbench>
  )
}
