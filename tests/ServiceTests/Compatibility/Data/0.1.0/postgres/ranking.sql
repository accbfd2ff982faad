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
INSERT INTO public.experts VALUES ('01a28ac2-4544-73fb-8f21-98f2f67b148c', '01a28ac2-3d4a-7cfe-9c23-2e557de840ce', 1, 2, 'Group', false, false);
INSERT INTO public.experts VALUES ('01a28ac2-4621-7272-b111-36a8aaca7dfa', '01a28ac2-3d4a-7cfe-9c23-2e557de840ce', 1, 1, NULL, false, false);
INSERT INTO public.experts VALUES ('01a28ac2-4cef-715f-9b60-be0052d4af7b', '01a28ac2-4ca0-7299-8fd8-8613f375c612', 1, 1, NULL, false, false);
INSERT INTO public.judgments VALUES ('b88bfed6-93f9-d620-0ba6-5d065d5cf56f', '01a28ac2-3d4a-7cfe-9c23-2e557de840ce', '01a28ac2-4544-73fb-8f21-98f2f67b148c', 1, NULL, '01a28ac2-3d57-7933-a98e-7a73de1baf43', '01a28ac2-3d57-7c00-8fde-24f60a663232', 2);
INSERT INTO public.judgments VALUES ('bbf764db-d3e3-a7f6-6482-d2cc14f76d7f', '01a28ac2-3d4a-7cfe-9c23-2e557de840ce', '01a28ac2-4544-73fb-8f21-98f2f67b148c', 2, NULL, '01a28ac2-3d57-7c00-8fde-24f60a663232', '01a28ac2-3d57-7bdf-a25e-93149f45cf11', 3);
INSERT INTO public.judgments VALUES ('270b0cc5-f04a-866a-57f4-7e362a821d4e', '01a28ac2-3d4a-7cfe-9c23-2e557de840ce', '01a28ac2-4621-7272-b111-36a8aaca7dfa', 2, NULL, '01a28ac2-3d57-7933-a98e-7a73de1baf43', '01a28ac2-3d57-7c00-8fde-24f60a663232', NULL);
INSERT INTO public.judgments VALUES ('1e08c1c8-0818-4234-166c-f7d601a29438', '01a28ac2-4ca0-7299-8fd8-8613f375c612', '01a28ac2-4cef-715f-9b60-be0052d4af7b', 1, '01a28ac2-4cb2-7824-8b47-7e6c6913ecee', '01a28ac2-4ca1-769c-a792-2a0eecd5834a', '01a28ac2-4ca1-7604-b8a0-a92a09c11f3f', 1);
INSERT INTO public.surveys VALUES ('01a28ac2-4ca0-7299-8fd8-8613f375c612', 1, '{"surveyId":"01a28ac2-4ca0-7299-8fd8-8613f375c612","revision":1,"title":"Simulated hierarchy","items":[{"id":"01a28ac2-4ca1-769c-a792-2a0eecd5834a","name":"A"},{"id":"01a28ac2-4ca1-7604-b8a0-a92a09c11f3f","name":"B"}],"access":{"credentials":["188f20c2ccd6c64067285c291a1b5aa5aacaf1a4c0233e7eb89bd8b9d4b3a34f","2ad389a295d33978472fef11166313a83f84ae959bced094e91d1bd2bf79dcba"],"resultsLinkHash":null,"admitsExperts":false},"criteria":[{"id":"01a28ac2-4ca0-7299-8fd8-8613f375c612","name":"Simulated hierarchy","children":["01a28ac2-4ca9-74d3-8775-0a2dff800f40","01a28ac2-4cb2-7824-8b47-7e6c6913ecee"],"values":[1,1],"lowerIsBetter":false},{"id":"01a28ac2-4ca9-74d3-8775-0a2dff800f40","name":"Price","children":null,"values":[3,1],"lowerIsBetter":true},{"id":"01a28ac2-4cb2-7824-8b47-7e6c6913ecee","name":"Taste","children":null,"values":null,"lowerIsBetter":false}],"options":{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2},"state":"open"}', 3);
INSERT INTO public.surveys VALUES ('01a28ac2-3d4a-7cfe-9c23-2e557de840ce', 2, '{"surveyId":"01a28ac2-3d4a-7cfe-9c23-2e557de840ce","revision":2,"title":"A test","items":[{"id":"01a28ac2-3d57-7933-a98e-7a73de1baf43","name":"Tea"},{"id":"01a28ac2-3d57-7c00-8fde-24f60a663232","name":"Caf\u00E9"},{"id":"01a28ac2-3d57-7bdf-a25e-93149f45cf11","name":"Water"}],"access":{"credentials":["188f20c2ccd6c64067285c291a1b5aa5aacaf1a4c0233e7eb89bd8b9d4b3a34f","2ad389a295d33978472fef11166313a83f84ae959bced094e91d1bd2bf79dcba"],"resultsLinkHash":"e49496887053f4bc53f3a9ead45b95ae40228d11fa78f909b3579e54d331e1a5","admitsExperts":false},"criteria":[],"options":{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2},"state":"open"}', 9);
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
