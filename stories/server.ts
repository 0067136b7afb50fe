/** The stories' pretend server. The toolbar takes it down, to show how a form fails. */
export const server = { isDown: false };

export async function request(): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 250));
  if (server.isDown) throw new Error("503 Service Unavailable");
}
