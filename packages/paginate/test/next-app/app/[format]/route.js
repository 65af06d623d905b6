import { answer } from "../../answer.js";

export async function GET(request, { params }) {
  const headers = new Headers();
  const { status, body } = await answer((await params).format, request, headers);
  return Response.json(body, { status, headers });
}

export const POST = (request, context) => GET(request, context);
