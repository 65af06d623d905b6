import { createPrivateKey, createPublicKey, type KeyObject, sign, verify } from "node:crypto";

/** What RFC 8410 puts before the 32 bytes of an Ed25519 private key. */
const PKCS8_PREFIX = "302e020100300506032b657004220420";
const PEM = /-----BEGIN PUBLIC KEY-----([^-]*)-----END PUBLIC KEY-----/g;

/** The Ed25519 key whose 32 secret bytes are `hex`. */
export function signingKeyOf(hex: string): KeyObject {
  return createPrivateKey({ key: Buffer.from(PKCS8_PREFIX + hex, "hex"), format: "der", type: "pkcs8" });
}

/** Every public key in `text`, as PEM, however its lines are broken. It throws unless there is one. */
export function readPublicKeys(text: string): KeyObject[] {
  const keys = [...text.matchAll(PEM)].map(([, base64 = ""]) => {
    try {
      return createPublicKey({ key: Buffer.from(base64, "base64"), format: "der", type: "spki" });
    } catch {
      throw new Error("A public key in it is damaged.");
    }
  });
  if (keys.length === 0) throw new Error("It holds no key. One starts with -----BEGIN PUBLIC KEY-----.");
  if (keys.some((key) => key.asymmetricKeyType !== "ed25519")) throw new Error("A key in it is not Ed25519.");
  return keys;
}

export function signText(text: string, key: KeyObject): string {
  return sign(null, Buffer.from(text), key).toString("hex");
}

export function isSignedBy(keys: readonly KeyObject[], text: string, signature: unknown): boolean {
  // Buffer.from would pass over whatever follows the first character that is not hex.
  if (typeof signature !== "string" || !/^[0-9a-f]{128}$/.test(signature)) return false;
  return keys.some((key) => verify(null, Buffer.from(text), key, Buffer.from(signature, "hex")));
}
