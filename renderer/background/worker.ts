import { carryOut, type Order } from './chores.ts';

self.onmessage = ({ data }: MessageEvent<Order>) => self.postMessage(carryOut(data));
