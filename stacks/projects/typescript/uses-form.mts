import { historyOf, REMOVE } from 'react-formular'
import { form } from './makes-form.cjs'

historyOf(form)
void form.update('note', REMOVE)
