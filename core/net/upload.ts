type ProgressListener = (progress: { loaded: number; total: number }) => void;

const EMPTY_STATUSES = [204, 205, 304];

/** As `fetch`, and reports how much of the body has been sent. */
export function upload(url: string, init: RequestInit, onProgress: ProgressListener): Promise<Response> {
  return typeof XMLHttpRequest === 'function'
    ? withXhr(url, init, onProgress)
    : withStream(url, init, onProgress);
}

// Browsers stream a request body only over HTTP/2, if at all, so there only XMLHttpRequest reports progress.
function withXhr(url: string, init: RequestInit, onProgress: ProgressListener): Promise<Response> {
  return new Promise((resolve, reject) => {
    init.signal?.throwIfAborted();
    const xhr = new XMLHttpRequest();
    xhr.open(init.method ?? 'POST', url);
    xhr.responseType = 'blob';
    xhr.withCredentials = init.credentials === 'include';
    new Headers(init.headers).forEach((value, name) => xhr.setRequestHeader(name, value));
    xhr.upload.onprogress = ({ loaded, total }) => onProgress({ loaded, total });
    xhr.onerror = xhr.onabort = () => reject(new TypeError('The upload failed.'));
    xhr.onload = () => {
      const headers = new Headers();
      for (const [, name, value] of xhr.getAllResponseHeaders().matchAll(/^([^:\r\n]+): (.*)$/gm)) {
        headers.append(name, value);
      }
      const { status } = xhr;
      if (status < 200 || status > 599) return reject(new TypeError(`The upload got the status ${status}.`));
      const response = new Response(EMPTY_STATUSES.includes(status) ? null : xhr.response, {
        status,
        headers,
      });
      const redirected = xhr.responseURL !== new Request(url).url.split('#')[0];
      resolve(
        Object.defineProperties(response, {
          url: { value: xhr.responseURL },
          redirected: { value: redirected },
        }),
      );
    };
    init.signal?.addEventListener('abort', () => xhr.abort());
    xhr.send(init.body as XMLHttpRequestBodyInit);
  });
}

async function withStream(url: string, init: RequestInit, onProgress: ProgressListener): Promise<Response> {
  if (!init.body) return fetch(url, init);
  const encoded = new Request(url, init);
  const bytes = new Uint8Array(await encoded.arrayBuffer());
  const total = bytes.length;
  let loaded = 0;
  const body = new ReadableStream<Uint8Array>({
    pull(controller) {
      const chunk = bytes.subarray(loaded, loaded + 65_536);
      controller.enqueue(chunk);
      loaded += chunk.length;
      onProgress({ loaded, total });
      if (loaded === total) controller.close();
    },
  });
  const headers = new Headers(encoded.headers);
  headers.set('content-length', String(total));
  return fetch(url, { ...init, headers, body, duplex: 'half' } as RequestInit);
}
