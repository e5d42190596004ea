const TOKEN_KEY = "signalctl-token";

export const hasToken = () => sessionStorage.getItem(TOKEN_KEY) !== null;
export const keepToken = (token) => sessionStorage.setItem(TOKEN_KEY, token.replace(/[^!-~]/g, ""));

async function send(route, options = {}) {
  const headers = { "Content-Type": "application/json" };
  if (hasToken()) headers.Authorization = `Bearer ${sessionStorage.getItem(TOKEN_KEY)}`;
  const response = await fetch(`v1/${route}`, { ...options, headers });
  if (response.ok) return response;
  const { error } = await response.json();
  throw Object.assign(new Error(error.message), { status: response.status });
}

export const get = async (route) => (await send(route)).json();

export const write = async (method, route, body) =>
  (await send(route, { method, body: JSON.stringify(body) })).json();

// EventSource cannot send a token, so this reads the stream itself.
export async function* events() {
  const reader = (await send("events")).body.pipeThrough(new TextDecoderStream()).getReader();
  let unread = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const blocks = (unread + chunk.value).split("\n\n");
    unread = blocks.pop();
    for (const block of blocks) {
      const [name, data] = block.split("\n").map((field) => field.slice(field.indexOf(" ") + 1));
      yield [name, JSON.parse(data)];
    }
  }
}
