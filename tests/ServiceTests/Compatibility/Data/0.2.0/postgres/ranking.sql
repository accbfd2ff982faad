SELECT pg_catalog.set_config('search_path', '', false);
CREATE TABLE public."__EFMigrationsHistory" (
    migration_id character varying(150) NOT NULL,
    product_version character varying(32) NOT NULL
);
CREATE TABLE public.experts (
    id uuid NOT NULL,
    survey_id uuid NOT NULL,
    stamp bigint NOT NULL,
    revision bigint NOT NULL,
    weight double precision NOT NULL,
    group_name text,
    is_excluded boolean NOT NULL,
    is_erased boolean NOT NULL,
    conflicts text
);
CREATE TABLE public.judgments (
    id uuid NOT NULL,
    survey_id uuid NOT NULL,
    stamp bigint NOT NULL,
    expert_id uuid NOT NULL,
    revision bigint NOT NULL,
    criterion_id uuid,
    a uuid NOT NULL,
    b uuid NOT NULL,
    ratio double precision,
    seconds real,
    level uuid
);
CREATE TABLE public.stamps (
    survey_id uuid NOT NULL,
    last bigint NOT NULL
);
CREATE TABLE public.surveys (
    id uuid NOT NULL,
    revision bigint NOT NULL,
    definition text NOT NULL,
    solved_version bigint NOT NULL
);
CREATE TABLE public.waiting_parts (
    message_id text NOT NULL,
    number integer NOT NULL,
    data bytea NOT NULL,
    received_at timestamp with time zone NOT NULL
);
INSERT INTO public."__EFMigrationsHistory" VALUES ('20261218201716_Initial', '10.0.15');
INSERT INTO public."__EFMigrationsHistory" VALUES ('20261219234552_AnswerTimes', '10.0.15');
INSERT INTO public."__EFMigrationsHistory" VALUES ('20261220002704_WaitingParts', '10.0.15');
INSERT INTO public."__EFMigrationsHistory" VALUES ('20261220042347_RatingsAndConflicts', '10.0.15');
INSERT INTO public.experts VALUES ('01a291cc-c92c-71f2-8caa-54682b3a65af', '01a291cc-b746-7001-91d2-6b7bd6e6185a', 3, 1, 2, 'Group', false, false, NULL);
INSERT INTO public.experts VALUES ('01a291cc-c9ab-7078-84bc-8e12e1720da1', '01a291cc-b746-7001-91d2-6b7bd6e6185a', 4, 1, 1, NULL, false, false, NULL);
INSERT INTO public.experts VALUES ('01a291cc-d7cd-7f7c-99e8-afd3b9ff78dc', '01a291cc-d75e-7872-b178-fd73a11ab6a4', 2, 1, 1, NULL, false, false, NULL);
INSERT INTO public.experts VALUES ('01a291cc-dce9-78ee-b808-ab7bc6b25cab', '01a291cc-dc54-7e79-9f02-3825600b1763', 2, 1, 1, NULL, false, false, NULL);
INSERT INTO public.experts VALUES ('01a291cc-ddb9-71bd-b27a-97ee1ee9ec03', '01a291cc-dc54-7e79-9f02-3825600b1763', 9, 2, 1, NULL, false, false, '["01a291cc-dc54-750d-96d6-5f224b03120c"]');
INSERT INTO public.judgments VALUES ('d4d7ae68-8830-6ec6-db2c-755ea7667b8d', '01a291cc-b746-7001-91d2-6b7bd6e6185a', 5, '01a291cc-c92c-71f2-8caa-54682b3a65af', 1, NULL, '01a291cc-b78d-79b1-a921-b3ceb31e7975', '01a291cc-b7b0-7e50-b063-1c629621c8f9', 2, NULL, NULL);
INSERT INTO public.judgments VALUES ('2c51a366-f52e-228b-d01e-feb8bd6f3aa6', '01a291cc-b746-7001-91d2-6b7bd6e6185a', 7, '01a291cc-c92c-71f2-8caa-54682b3a65af', 2, NULL, '01a291cc-b7b0-7e50-b063-1c629621c8f9', '01a291cc-b7b0-7295-974a-cc0480c9669f', 3, NULL, NULL);
INSERT INTO public.judgments VALUES ('eee8cf7c-c422-8bbb-c01d-c3c489168403', '01a291cc-b746-7001-91d2-6b7bd6e6185a', 9, '01a291cc-c9ab-7078-84bc-8e12e1720da1', 2, NULL, '01a291cc-b78d-79b1-a921-b3ceb31e7975', '01a291cc-b7b0-7e50-b063-1c629621c8f9', NULL, NULL, NULL);
INSERT INTO public.judgments VALUES ('157934b3-f5fa-5e64-f492-66596247e249', '01a291cc-d75e-7872-b178-fd73a11ab6a4', 3, '01a291cc-d7cd-7f7c-99e8-afd3b9ff78dc', 1, '01a291cc-d787-7ff6-849e-ff84d8b5f422', '01a291cc-d75e-7d19-b86f-d3ec7e6b5ac6', '01a291cc-d75f-709f-b9cb-9b517dc3c8d3', 1, NULL, NULL);
INSERT INTO public.judgments VALUES ('3c1dbeb2-2de8-52f4-8bd3-665c7b3aff9a', '01a291cc-dc54-7e79-9f02-3825600b1763', 3, '01a291cc-dce9-78ee-b808-ab7bc6b25cab', 1, '01a291cc-dc54-7865-a243-9132ebe1e78d', '01a291cc-dc54-750d-96d6-5f224b03120c', '01a291cc-dc54-750d-96d6-5f224b03120c', NULL, NULL, 'e9148f27-c66c-8974-e5c0-d6cebec8a271');
INSERT INTO public.judgments VALUES ('9d03ed24-4986-69a9-57b5-70870de9a985', '01a291cc-dc54-7e79-9f02-3825600b1763', 4, '01a291cc-dce9-78ee-b808-ab7bc6b25cab', 1, '01a291cc-dc54-7865-a243-9132ebe1e78d', '01a291cc-dc54-7daa-a50a-80a155170d84', '01a291cc-dc54-7daa-a50a-80a155170d84', NULL, NULL, '82350d80-5137-fdad-0f1d-e47812f5761d');
INSERT INTO public.judgments VALUES ('71b91566-f9f0-5fb1-2ed1-7acfb0b63ca5', '01a291cc-dc54-7e79-9f02-3825600b1763', 5, '01a291cc-dce9-78ee-b808-ab7bc6b25cab', 1, '01a291cc-dc54-7865-a243-9132ebe1e78d', '01a291cc-dc54-7ab7-85d5-ca0414186286', '01a291cc-dc54-7ab7-85d5-ca0414186286', NULL, NULL, '82350d80-5137-fdad-0f1d-e47812f5761d');
INSERT INTO public.judgments VALUES ('26f29ee8-550c-294e-1a53-4224ed3eb6b3', '01a291cc-dc54-7e79-9f02-3825600b1763', 8, '01a291cc-ddb9-71bd-b27a-97ee1ee9ec03', 1, '01a291cc-dc54-7865-a243-9132ebe1e78d', '01a291cc-dc54-750d-96d6-5f224b03120c', '01a291cc-dc54-750d-96d6-5f224b03120c', NULL, NULL, 'a5354b2d-7986-0805-1458-f9bef1959c06');
INSERT INTO public.stamps VALUES ('01a291cc-b746-7001-91d2-6b7bd6e6185a', 10);
INSERT INTO public.stamps VALUES ('01a291cc-d75e-7872-b178-fd73a11ab6a4', 3);
INSERT INTO public.stamps VALUES ('01a291cc-dc54-7e79-9f02-3825600b1763', 9);
INSERT INTO public.surveys VALUES ('01a291cc-d75e-7872-b178-fd73a11ab6a4', 1, '{"surveyId":"01a291cc-d75e-7872-b178-fd73a11ab6a4","revision":1,"title":"Simulated hierarchy","items":[{"id":"01a291cc-d75e-7d19-b86f-d3ec7e6b5ac6","name":"A"},{"id":"01a291cc-d75f-709f-b9cb-9b517dc3c8d3","name":"B"}],"access":{"credentials":["915c09bd8baf4a4a9ccbd6532e92fcc78308ca18e17800599e6c34885ddebdd1","98a66322abced970a5491604e21330d7de5d6f7fa4cfa50f3f5f95096398a9f5"],"resultsLinkHash":null,"admitsExperts":false},"criteria":[{"id":"01a291cc-d75e-7872-b178-fd73a11ab6a4","name":"Simulated hierarchy","children":["01a291cc-d769-7427-8e5f-daea05bc75db","01a291cc-d787-7ff6-849e-ff84d8b5f422"],"values":[1,1],"lowerIsBetter":false},{"id":"01a291cc-d769-7427-8e5f-daea05bc75db","name":"Price","children":null,"values":[3,1],"lowerIsBetter":true},{"id":"01a291cc-d787-7ff6-849e-ff84d8b5f422","name":"Taste","children":null,"values":null,"lowerIsBetter":false}],"options":{"method":"geometric-mean","aggregate":"pooled","synthesis":"distributive","questions":"adaptive","budget":null,"top":null,"tolerance":0.2,"speaksFor":"population","expectedExperts":null,"ceiling":null,"isStrict":false,"asksConflicts":false},"state":"open","hasOpenLink":false,"terms":null}', 3);
INSERT INTO public.surveys VALUES ('01a291cc-dc54-7e79-9f02-3825600b1763', 1, '{"surveyId":"01a291cc-dc54-7e79-9f02-3825600b1763","revision":1,"title":"A portfolio","items":[{"id":"01a291cc-dc54-750d-96d6-5f224b03120c","name":"A"},{"id":"01a291cc-dc54-7daa-a50a-80a155170d84","name":"B"},{"id":"01a291cc-dc54-7ab7-85d5-ca0414186286","name":"C"}],"access":{"credentials":["915c09bd8baf4a4a9ccbd6532e92fcc78308ca18e17800599e6c34885ddebdd1","98a66322abced970a5491604e21330d7de5d6f7fa4cfa50f3f5f95096398a9f5"],"resultsLinkHash":null,"admitsExperts":false},"criteria":[{"id":"01a291cc-dc54-7e79-9f02-3825600b1763","name":"A portfolio","children":["01a291cc-dc54-7865-a243-9132ebe1e78d","01a291cc-dc5b-7934-8098-f39586afd504"],"values":[3,1],"lowerIsBetter":false},{"id":"01a291cc-dc54-7865-a243-9132ebe1e78d","name":"Fit","children":null,"values":null,"lowerIsBetter":false,"levels":[{"id":"e9148f27-c66c-8974-e5c0-d6cebec8a271","name":"Good","score":1},{"id":"82350d80-5137-fdad-0f1d-e47812f5761d","name":"Fair","score":0.5},{"id":"a5354b2d-7986-0805-1458-f9bef1959c06","name":"Poor","score":0}]},{"id":"01a291cc-dc5b-7934-8098-f39586afd504","name":"Gain","children":null,"values":null,"lowerIsBetter":false,"figures":[-10,0,10],"points":[{"figure":-10,"score":0},{"figure":10,"score":1}]}],"options":{"method":"geometric-mean","aggregate":"pooled","synthesis":"distributive","questions":"adaptive","budget":null,"top":null,"tolerance":0.2,"speaksFor":"population","expectedExperts":null,"ceiling":null,"isStrict":false,"asksConflicts":false},"state":"open","hasOpenLink":false,"terms":{"known":{},"unit":null,"costs":{"A":9,"B":4,"C":4},"funds":10,"rules":[],"divide":null,"assignments":[]}}', 0);
INSERT INTO public.surveys VALUES ('01a291cc-b746-7001-91d2-6b7bd6e6185a', 2, '{"surveyId":"01a291cc-b746-7001-91d2-6b7bd6e6185a","revision":2,"title":"A test","items":[{"id":"01a291cc-b78d-79b1-a921-b3ceb31e7975","name":"Tea"},{"id":"01a291cc-b7b0-7e50-b063-1c629621c8f9","name":"Caf\u00E9"},{"id":"01a291cc-b7b0-7295-974a-cc0480c9669f","name":"Water"}],"access":{"credentials":["915c09bd8baf4a4a9ccbd6532e92fcc78308ca18e17800599e6c34885ddebdd1","98a66322abced970a5491604e21330d7de5d6f7fa4cfa50f3f5f95096398a9f5"],"resultsLinkHash":"9724541b32a36e74783b1f398c32ae2840154e8356b552ec000c5ce56f1e92f9","admitsExperts":false},"criteria":[],"options":{"method":"geometric-mean","aggregate":"pooled","synthesis":"distributive","questions":"adaptive","budget":null,"top":null,"tolerance":0.2,"speaksFor":"population","expectedExperts":null,"ceiling":null,"isStrict":false,"asksConflicts":false},"state":"open","hasOpenLink":false,"terms":null}', 9);
ALTER TABLE ONLY public."__EFMigrationsHistory"
    ADD CONSTRAINT pk___ef_migrations_history PRIMARY KEY (migration_id);
ALTER TABLE ONLY public.experts
    ADD CONSTRAINT pk_experts PRIMARY KEY (id);
ALTER TABLE ONLY public.judgments
    ADD CONSTRAINT pk_judgments PRIMARY KEY (id);
ALTER TABLE ONLY public.stamps
    ADD CONSTRAINT pk_stamps PRIMARY KEY (survey_id);
ALTER TABLE ONLY public.surveys
    ADD CONSTRAINT pk_surveys PRIMARY KEY (id);
ALTER TABLE ONLY public.waiting_parts
    ADD CONSTRAINT pk_waiting_parts PRIMARY KEY (message_id, number);
CREATE INDEX ix_experts_survey_id_stamp ON public.experts USING btree (survey_id, stamp);
CREATE INDEX ix_judgments_survey_id_stamp ON public.judgments USING btree (survey_id, stamp);
