interface Options {
  nonce: string;
  https: boolean;
  /** `next dev` needs eval for React's stack traces and inline styles for its overlay. */
  reloading: boolean;
}

/** What every page is sent with. No inline style is allowed, so a server-rendered `style` has no effect. */
export function securityHeaders({ nonce, https, reloading }: Options): Record<string, string> {
  const policy = [
    "default-src 'none'",
    `script-src 'nonce-${nonce}' 'strict-dynamic'${reloading ? " 'unsafe-eval'" : ""}`,
    `style-src 'self' ${reloading ? "'unsafe-inline'" : `'nonce-${nonce}'`}`,
    "img-src 'self' data:",
    "font-src 'self'",
    "connect-src 'self'",
    "form-action 'self'",
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ];
  return {
    "content-security-policy": policy.join("; "),
    "cross-origin-opener-policy": "same-origin",
    "referrer-policy": "same-origin",
    "x-content-type-options": "nosniff",
    ...(https ? { "strict-transport-security": "max-age=31536000" } : {}),
  };
}
