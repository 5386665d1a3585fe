import { PORT_MESSAGE, type Desktop } from '../../electron/bridge.ts';
import type { EngineMessage, Request } from '../../engine/service/messages.ts';

/** What a host tells the port. `opened` comes again after each loss that could be mended. */
type LinkListener = Readonly<{
  opened(send: (request: Request) => void): void;
  received(message: EngineMessage): void;
  lost(): void;
}>;

/** A way to the engine. */
export type Link = (listener: LinkListener) => void;

const RECONNECT_MILLISECONDS = 1500;

/** To the loopback host that served this page, with the token from its address. */
export function socketLink(page: Location): Link {
  const token = new URLSearchParams(page.search).get('token') ?? '';
  const address = `ws://${page.host}/port?${new URLSearchParams({ token })}`;
  return function connect(listener) {
    const socket = new WebSocket(address);
    socket.onopen = () => listener.opened((request) => socket.send(JSON.stringify(request)));
    socket.onmessage = ({ data }) => listener.received(JSON.parse(data));
    socket.onclose = () => {
      listener.lost();
      setTimeout(connect, RECONNECT_MILLISECONDS, listener);
    };
  };
}

/** To the desktop shell's engine process. The preload hands over a port for each new engine. */
export function desktopLink(desktop: Desktop): Link {
  return (listener) => {
    window.addEventListener('message', ({ source, data, ports: [port] }) => {
      if (source !== window || data !== PORT_MESSAGE) return;
      port.onmessage = (event) => listener.received(event.data);
      listener.opened((request) => port.postMessage(request));
    });
    desktop.onEngineDied((message) => {
      listener.received({ type: 'engine-died', message });
      listener.lost();
    });
    desktop.connect();
  };
}
