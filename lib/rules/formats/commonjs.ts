type Default<Module> = Module extends { default: infer Export } ? Export : Module

/** The default import of a CommonJS file is its `default` in some bundlers, and all of it in Node. */
export const defaultOf = <Module>(module: Module) =>
  (typeof module === 'function'
    ? module
    : (module as { default: unknown }).default) as Default<Module>
