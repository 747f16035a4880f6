// Answers the playground's questions about types, off the page's thread.
import { createLanguageService } from '../playground/language-service.js';

const starting = fetch('../playground/types.json')
  .then((response) => response.json())
  .then(createLanguageService);

onmessage = async ({ data: { id, method, given } }) => {
  try {
    postMessage({ id, answer: (await starting)[method](...given) });
  } catch ({ message }) {
    postMessage({ id, failure: message });
  }
};
