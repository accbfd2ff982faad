import { useEffect, useState } from "react";
import { api, body, linkToken } from "../api/client";

const fetched = new Map<string, Promise<string | undefined>>();

/** An image element cannot send a link's token, so pictures are fetched, once each, and shown from memory. */
export function fetchPicture(surveyId: string, pictureId: string): Promise<string | undefined> {
  const options = { params: { path: { surveyId, pictureId } }, parseAs: "blob" as const };
  const known =
    fetched.get(pictureId) ??
    body(
      linkToken
        ? api.GET("/api/v1/surveys/{surveyId}/questionnaire/pictures/{pictureId}", options)
        : api.GET("/api/v1/surveys/{surveyId}/pictures/{pictureId}", options),
    ).then(URL.createObjectURL, () => void fetched.delete(pictureId));
  fetched.set(pictureId, known);
  return known;
}

/** It illustrates the name beside it, so a screen reader passes over it. */
export function Picture({ surveyId, pictureId }: { surveyId: string; pictureId: string }) {
  const [loaded, setLoaded] = useState<Record<string, string | undefined>>({});
  useEffect(() => {
    fetchPicture(surveyId, pictureId).then((url) => setLoaded((others) => ({ ...others, [pictureId]: url })));
  }, [surveyId, pictureId]);
  return <span className="picture">{loaded[pictureId] && <img src={loaded[pictureId]} alt="" />}</span>;
}
