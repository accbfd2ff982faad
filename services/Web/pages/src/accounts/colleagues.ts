import { queryOptions } from "@tanstack/react-query";
import { allOf, api } from "../api/client";

export const colleaguesQuery = queryOptions({
  queryKey: ["organisers"],
  queryFn: () => allOf((query) => api.GET("/api/v1/organisers", { params: { query } })),
});
