// A typed client, with types from: npx openapi-typescript openapi/openapi.json --output couplings.d.mts
import createClient from "openapi-fetch";
import type { paths } from "./couplings.mjs";

/** Sizes a coupling for a drive, and follows it through every operation up to the order. */
export async function walkThrough(baseUrl: string) {
  const api = createClient<paths>({ baseUrl });
  const duty = { power_kw: 22, speed_rpm: 1470, driver: "electric", load: "uniform" } as const;
  const selection = await api.POST("/v1/select", { body: { duty, shaft_a_mm: 48, shaft_b_mm: 42, families: ["MCR"] } });
  const code = selection.data?.offers[0]?.order_code;
  if (!code) throw new Error(selection.error?.detail ?? "No offer.");

  const system = { inertia_a_kgm2: 1, inertia_b_kgm2: 1, speed_min_rpm: 700, speed_max_rpm: 900, orders: [1] };
  const answers = await Promise.all([
    api.POST("/v1/validate", { body: { code }, params: { header: { "Accept-Language": "de" } } }),
    api.POST("/v1/configure", { body: { code } }),
    api.POST("/v1/configurations", { body: { family: "MCR" } }),
    api.POST("/v1/vibration", { body: { code, ...system } }),
    api.POST("/v1/datasheet", { body: { code } }),
    api.GET("/v1/families/{family}", { params: { path: { family: "MCR" } } }),
  ]);
  const order = await api.POST("/v1/orders/validate", { body: { lines: [{ code, quantity: 2 }] } });
  // It is text only where Accept asks for a table.
  const orderable = typeof order.data === "object" && order.data.orderable;
  return { code, statuses: answers.map(({ response }) => response.status), orderable };
}
