export function scrollIntoView(element: Element): void {
  element.scrollIntoView({ block: 'nearest', behavior: 'smooth' });
}
