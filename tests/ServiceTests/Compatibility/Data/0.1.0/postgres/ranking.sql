SELECT pg_catalog.set_config('search_path', '', false);
CREATE TABLE public."__EFMigrationsHistory" (
    migration_id character varying(150) NOT NULL,
    product_version character varying(32) NOT NULL
);
CREATE TABLE public.experts (
    id uuid NOT NULL,
    survey_id uuid NOT NULL,
    revision bigint NOT NULL,
    weight double precision NOT NULL,
    group_name text,
    is_excluded boolean NOT NULL,
    is_erased boolean NOT NULL
);
CREATE TABLE public.judgments (
    id uuid NOT NULL,
    survey_id uuid NOT NULL,
    expert_id uuid NOT NULL,
    revision bigint NOT NULL,
    criterion_id uuid,
    a uuid NOT NULL,
    b uuid NOT NULL,
    ratio double precision
);
CREATE TABLE public.surveys (
    id uuid NOT NULL,
    revision bigint NOT NULL,
    definition text NOT NULL,
    solved_version bigint NOT NULL
);
INSERT INTO public."__EFMigrationsHistory" VALUES ('20261218192050_Initial', '10.0.15');
INSERT INTO public.experts VALUES ('01a28ab2-5813-7df6-be91-263f0978020f', '01a28ab2-3de2-7665-a891-7221efc56eb9', 1, 2, 'Group', false, false);
INSERT INTO public.experts VALUES ('01a28ab2-58ef-7e19-9c42-82f6602ef838', '01a28ab2-3de2-7665-a891-7221efc56eb9', 1, 1, NULL, false, false);
INSERT INTO public.experts VALUES ('01a28ab2-67d7-734a-9b71-420a301ab2f6', '01a28ab2-679f-72ae-ad1e-17f38d73d64d', 1, 1, NULL, false, false);
INSERT INTO public.judgments VALUES ('c967f4c6-4a3e-bace-584e-d8553be65fa1', '01a28ab2-3de2-7665-a891-7221efc56eb9', '01a28ab2-5813-7df6-be91-263f0978020f', 1, NULL, '01a28ab2-3ded-7792-a3fb-f1d917e49409', '01a28ab2-3dee-76f0-ab52-20deb69ff9fe', 2);
INSERT INTO public.judgments VALUES ('b9197d35-6f29-9c70-509d-103966b6eb27', '01a28ab2-3de2-7665-a891-7221efc56eb9', '01a28ab2-5813-7df6-be91-263f0978020f', 2, NULL, '01a28ab2-3dee-76f0-ab52-20deb69ff9fe', '01a28ab2-3dee-728c-a5ff-af9277d4ce64', 3);
INSERT INTO public.judgments VALUES ('52429f49-f4a8-90c1-8dd7-47f9e3d7f970', '01a28ab2-3de2-7665-a891-7221efc56eb9', '01a28ab2-58ef-7e19-9c42-82f6602ef838', 2, NULL, '01a28ab2-3ded-7792-a3fb-f1d917e49409', '01a28ab2-3dee-76f0-ab52-20deb69ff9fe', NULL);
INSERT INTO public.judgments VALUES ('6a653352-0479-4760-455c-a9bf7971b8f2', '01a28ab2-679f-72ae-ad1e-17f38d73d64d', '01a28ab2-67d7-734a-9b71-420a301ab2f6', 1, '01a28ab2-67a5-7200-84c6-8141f91dfb93', '01a28ab2-67a0-79e6-851a-1f133152bafa', '01a28ab2-67a0-7e5b-9a56-507450b5d665', 1);
INSERT INTO public.surveys VALUES ('01a28ab2-679f-72ae-ad1e-17f38d73d64d', 1, '{"surveyId":"01a28ab2-679f-72ae-ad1e-17f38d73d64d","revision":1,"title":"Simulated hierarchy","items":[{"id":"01a28ab2-67a0-79e6-851a-1f133152bafa","name":"A"},{"id":"01a28ab2-67a0-7e5b-9a56-507450b5d665","name":"B"}],"access":{"credentials":["301847a3ae7c20410192dea8847a1d02f026027f37314a8d913482e5022d7b70","57d202ed1b0ab1949c0e628d92250f63d6636f0274a6aafc172d450d4985df7f"],"resultsLinkHash":null,"admitsExperts":false},"criteria":[{"id":"01a28ab2-679f-72ae-ad1e-17f38d73d64d","name":"Simulated hierarchy","children":["01a28ab2-67a2-7619-a315-f81d42330d18","01a28ab2-67a5-7200-84c6-8141f91dfb93"],"values":[1,1],"lowerIsBetter":false},{"id":"01a28ab2-67a2-7619-a315-f81d42330d18","name":"Price","children":null,"values":[3,1],"lowerIsBetter":true},{"id":"01a28ab2-67a5-7200-84c6-8141f91dfb93","name":"Taste","children":null,"values":null,"lowerIsBetter":false}],"options":{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2},"state":"open"}', 3);
INSERT INTO public.surveys VALUES ('01a28ab2-3de2-7665-a891-7221efc56eb9', 2, '{"surveyId":"01a28ab2-3de2-7665-a891-7221efc56eb9","revision":2,"title":"A test","items":[{"id":"01a28ab2-3ded-7792-a3fb-f1d917e49409","name":"Tea"},{"id":"01a28ab2-3dee-76f0-ab52-20deb69ff9fe","name":"Caf\u00E9"},{"id":"01a28ab2-3dee-728c-a5ff-af9277d4ce64","name":"Water"}],"access":{"credentials":["301847a3ae7c20410192dea8847a1d02f026027f37314a8d913482e5022d7b70","57d202ed1b0ab1949c0e628d92250f63d6636f0274a6aafc172d450d4985df7f"],"resultsLinkHash":"23676b8b3a909562e373b93a16efed54687d7520b85300247846e0a75d7a0f4a","admitsExperts":false},"criteria":[],"options":{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2},"state":"open"}', 9);
ALTER TABLE ONLY public."__EFMigrationsHistory"
    ADD CONSTRAINT pk___ef_migrations_history PRIMARY KEY (migration_id);
ALTER TABLE ONLY public.experts
    ADD CONSTRAINT pk_experts PRIMARY KEY (id);
ALTER TABLE ONLY public.judgments
    ADD CONSTRAINT pk_judgments PRIMARY KEY (id);
ALTER TABLE ONLY public.surveys
    ADD CONSTRAINT pk_surveys PRIMARY KEY (id);
CREATE INDEX ix_experts_survey_id ON public.experts USING btree (survey_id);
CREATE INDEX ix_judgments_survey_id ON public.judgments USING btree (survey_id);
