import adapter from '@cfaester/enzyme-adapter-react-18'
import enzyme from 'enzyme'
import { findDOMNode } from 'react-dom'
import sinon from 'sinon'
import { cleanups } from './hooks.js'

enzyme.configure({ adapter: new adapter.default() })

// The adapter calls findDOMNode, which React warns of once. Spend that warning outside any spec.
const silenced = sinon.stub(console, 'error')
findDOMNode(null)
silenced.restore()

const mounted = []

/** Enzyme's `mount`, on React 18. What it mounts is unmounted after each spec. */
export function mount(element, options?) {
  const wrapper = enzyme.mount(element, options)
  mounted.push(wrapper)
  return wrapper
}

cleanups.push(() => {
  for (const wrapper of mounted.splice(0)) if (wrapper.exists()) wrapper.unmount()
})
