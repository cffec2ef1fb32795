interface ProgressLine {
  show(text: string): void;
  end(): void;
}

const TICK_MILLISECONDS = 250;
const CLEAR_LINE = "\r\x1b[K";

/** In a terminal, one line that is redrawn. In a log, a new line when there is news, and at most one a second. */
export function startProgress(stream: NodeJS.WriteStream): ProgressLine {
  let latest = "Looking for a schedule";
  let logged = { text: latest, second: 0 };
  const timer = setInterval(() => {
    const second = Math.floor(process.uptime());
    const line = `${second} s  ${latest}`;
    if (stream.isTTY) {
      stream.write(CLEAR_LINE + line.slice(0, (stream.columns || 80) - 1));
    } else if (latest !== logged.text && second > logged.second) {
      logged = { text: latest, second };
      stream.write(`${line}\n`);
    }
  }, TICK_MILLISECONDS).unref();
  return {
    show: (text) => void (latest = text),
    end() {
      clearInterval(timer);
      if (stream.isTTY) stream.write(CLEAR_LINE);
    },
  };
}
