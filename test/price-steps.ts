const ohlc = ({ open, high, low, close }) => ({ open, high, low, close });

/** A step as plain data, with every price read and no wider span to skip by. */
export function workedOut(step) {
  const plain = ([ticker, { bid, ask }]) => [ticker, { bid: ohlc(bid), ask: ohlc(ask) }];
  return { ...step, prices: new Map([...step.prices].map(plain)) };
}
