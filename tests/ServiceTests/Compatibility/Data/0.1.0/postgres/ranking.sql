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
    is_erased boolean NOT NULL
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
    ratio double precision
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
INSERT INTO public."__EFMigrationsHistory" VALUES ('20261218201716_Initial', '10.0.15');
INSERT INTO public.experts VALUES ('01a28ade-e2da-74a6-8ff9-ad86a125e0ec', '01a28ade-c78b-773c-b1a3-bec644431236', 3, 1, 2, 'Group', false, false);
INSERT INTO public.experts VALUES ('01a28ade-e519-7d97-bc2a-645bc22ee8a4', '01a28ade-c78b-773c-b1a3-bec644431236', 4, 1, 1, NULL, false, false);
INSERT INTO public.experts VALUES ('01a28ade-f229-7fdc-b3ea-ee76a26de350', '01a28ade-f1d1-79b0-a7db-145f0f747ee4', 2, 1, 1, NULL, false, false);
INSERT INTO public.judgments VALUES ('ff32e32e-c36e-da04-b9d2-aea0cf948de0', '01a28ade-c78b-773c-b1a3-bec644431236', 5, '01a28ade-e2da-74a6-8ff9-ad86a125e0ec', 1, NULL, '01a28ade-c797-79ab-99fe-79366634ed23', '01a28ade-c798-73dc-92f1-ea3dc2b67247', 2);
INSERT INTO public.judgments VALUES ('bc81a622-2475-8d85-f5da-c6aa23f66a34', '01a28ade-c78b-773c-b1a3-bec644431236', 7, '01a28ade-e2da-74a6-8ff9-ad86a125e0ec', 2, NULL, '01a28ade-c798-73dc-92f1-ea3dc2b67247', '01a28ade-c798-70bb-9be8-3ff432f4f505', 3);
INSERT INTO public.judgments VALUES ('027a17de-c8a3-5882-430d-a1de493c65f5', '01a28ade-c78b-773c-b1a3-bec644431236', 9, '01a28ade-e519-7d97-bc2a-645bc22ee8a4', 2, NULL, '01a28ade-c797-79ab-99fe-79366634ed23', '01a28ade-c798-73dc-92f1-ea3dc2b67247', NULL);
INSERT INTO public.judgments VALUES ('9709d7dc-3e1a-8d2d-326a-5ffa81d50bd2', '01a28ade-f1d1-79b0-a7db-145f0f747ee4', 3, '01a28ade-f229-7fdc-b3ea-ee76a26de350', 1, '01a28ade-f1e4-7f18-840a-438ac902e09b', '01a28ade-f1d4-7e4c-8a08-6510fc1531c9', '01a28ade-f1d4-7fd8-a4cd-9c9b26d67a09', 1);
INSERT INTO public.stamps VALUES ('01a28ade-c78b-773c-b1a3-bec644431236', 9);
INSERT INTO public.stamps VALUES ('01a28ade-f1d1-79b0-a7db-145f0f747ee4', 3);
INSERT INTO public.surveys VALUES ('01a28ade-f1d1-79b0-a7db-145f0f747ee4', 1, '{"surveyId":"01a28ade-f1d1-79b0-a7db-145f0f747ee4","revision":1,"title":"Simulated hierarchy","items":[{"id":"01a28ade-f1d4-7e4c-8a08-6510fc1531c9","name":"A"},{"id":"01a28ade-f1d4-7fd8-a4cd-9c9b26d67a09","name":"B"}],"access":{"credentials":["2c0904705fedcf00cbc210208670b13e57e54ea074c50e003a049c37fd60a983","61e9e311de39c93fabae3527cf163ac6b762f01511cbb1dd744f5102abc09bef"],"resultsLinkHash":null,"admitsExperts":false},"criteria":[{"id":"01a28ade-f1d1-79b0-a7db-145f0f747ee4","name":"Simulated hierarchy","children":["01a28ade-f1df-7ad2-84ce-511c64baea48","01a28ade-f1e4-7f18-840a-438ac902e09b"],"values":[1,1],"lowerIsBetter":false},{"id":"01a28ade-f1df-7ad2-84ce-511c64baea48","name":"Price","children":null,"values":[3,1],"lowerIsBetter":true},{"id":"01a28ade-f1e4-7f18-840a-438ac902e09b","name":"Taste","children":null,"values":null,"lowerIsBetter":false}],"options":{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2},"state":"open"}', 3);
INSERT INTO public.surveys VALUES ('01a28ade-c78b-773c-b1a3-bec644431236', 2, '{"surveyId":"01a28ade-c78b-773c-b1a3-bec644431236","revision":2,"title":"A test","items":[{"id":"01a28ade-c797-79ab-99fe-79366634ed23","name":"Tea"},{"id":"01a28ade-c798-73dc-92f1-ea3dc2b67247","name":"Caf\u00E9"},{"id":"01a28ade-c798-70bb-9be8-3ff432f4f505","name":"Water"}],"access":{"credentials":["2c0904705fedcf00cbc210208670b13e57e54ea074c50e003a049c37fd60a983","61e9e311de39c93fabae3527cf163ac6b762f01511cbb1dd744f5102abc09bef"],"resultsLinkHash":"3b4621f39a92697316cf04f587bf933f3e8acef5930dfb4132f48ed0aa03d27a","admitsExperts":false},"criteria":[],"options":{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2},"state":"open"}', 9);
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
CREATE INDEX ix_experts_survey_id_stamp ON public.experts USING btree (survey_id, stamp);
CREATE INDEX ix_judgments_survey_id_stamp ON public.judgments USING btree (survey_id, stamp);
