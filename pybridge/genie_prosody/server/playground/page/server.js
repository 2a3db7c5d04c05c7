// Asking the server.

export class Refusal extends Error {
  constructor(message, param = null) {
    super(message);
    this.param = param;
  }
}

/** A body that is not a Blob goes as JSON. */
export async function ask(path, body) {
  const sent = body instanceof Blob ? body : JSON.stringify(body);
  let response;
  try {
    response = await fetch(path, body === undefined ? {} : { method: "POST", body: sent });
  } catch {
    throw new Refusal("The server does not answer. Is genie serve still running?");
  }
  if (response.ok) return response;
  const { error } = await response
    .json()
    .catch(() => ({ error: { message: response.statusText } }));
  throw new Refusal(error.message, error.param);
}

export const askJson = async (path, body) => (await ask(path, body)).json();

export const choices = await askJson("v1/choices");
export const modelNamed = (name) => choices.models.find((model) => model.name === name);
export const defaultModel = (input) =>
  choices.models.find((model) => model.default && model.input === input);
