const listeners = new WeakSet<object>();

/** Says of a scene component that its steps only take note of draws, so a pass that bars outlines may let them run. */
export function markAsListener<Component extends object>(component: Component): Component {
  listeners.add(component);
  return component;
}

export function isListener(component: object): boolean {
  return listeners.has(component);
}
