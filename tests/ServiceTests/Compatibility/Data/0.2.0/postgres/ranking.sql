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
INSERT INTO public.experts VALUES ('01a2901d-359e-77b2-9814-6498ab47d129', '01a2901d-2bfb-7039-bbee-23998d891fab', 3, 1, 2, 'Group', false, false);
INSERT INTO public.experts VALUES ('01a2901d-365f-797e-9d60-479484d662d4', '01a2901d-2bfb-7039-bbee-23998d891fab', 4, 1, 1, NULL, false, false);
INSERT INTO public.experts VALUES ('01a2901d-3f04-7b60-83b5-316ada655a7a', '01a2901d-3eb6-7899-8936-718328e2c8dc', 2, 1, 1, NULL, false, false);
INSERT INTO public.judgments VALUES ('555f7d7b-325e-366e-eabc-83f29e6f2c98', '01a2901d-2bfb-7039-bbee-23998d891fab', 5, '01a2901d-359e-77b2-9814-6498ab47d129', 1, NULL, '01a2901d-2c00-7134-88d5-8cfc1f7da978', '01a2901d-2c04-7db7-b599-d341fde6e267', 2);
INSERT INTO public.judgments VALUES ('f1f18db6-ed7c-12f9-272c-7b4c24278d1e', '01a2901d-2bfb-7039-bbee-23998d891fab', 7, '01a2901d-359e-77b2-9814-6498ab47d129', 2, NULL, '01a2901d-2c04-7db7-b599-d341fde6e267', '01a2901d-2c04-77f4-878b-2cc0ad0b89c2', 3);
INSERT INTO public.judgments VALUES ('3f4120c8-76bd-4953-77ac-d11d527d622a', '01a2901d-2bfb-7039-bbee-23998d891fab', 9, '01a2901d-365f-797e-9d60-479484d662d4', 2, NULL, '01a2901d-2c00-7134-88d5-8cfc1f7da978', '01a2901d-2c04-7db7-b599-d341fde6e267', NULL);
INSERT INTO public.judgments VALUES ('b521ba0c-93df-ba91-ffe2-4340124d1a7b', '01a2901d-3eb6-7899-8936-718328e2c8dc', 3, '01a2901d-3f04-7b60-83b5-316ada655a7a', 1, '01a2901d-3ebf-7ca9-b7b3-a6461174718d', '01a2901d-3eb6-79e9-b502-1b77050eb925', '01a2901d-3eb6-7b07-917c-edb68faf7b13', 1);
INSERT INTO public.stamps VALUES ('01a2901d-2bfb-7039-bbee-23998d891fab', 9);
INSERT INTO public.stamps VALUES ('01a2901d-3eb6-7899-8936-718328e2c8dc', 3);
INSERT INTO public.surveys VALUES ('01a2901d-2bfb-7039-bbee-23998d891fab', 2, '{"surveyId":"01a2901d-2bfb-7039-bbee-23998d891fab","revision":2,"title":"A test","items":[{"id":"01a2901d-2c00-7134-88d5-8cfc1f7da978","name":"Tea"},{"id":"01a2901d-2c04-7db7-b599-d341fde6e267","name":"Caf\u00E9"},{"id":"01a2901d-2c04-77f4-878b-2cc0ad0b89c2","name":"Water"}],"access":{"credentials":["ecd30dba3ec830de6034bb4bdd1f85eaf8ab67ddac06b5cb50effffd9cad94b7","6785dd01a6f83dd52a63661fdf1dcb6797978920068e9b672cf576df70961a31"],"resultsLinkHash":"586a7c172e3507e84dadcbda68cb4f27818d0abf866a7664be22a3f757510a6c","admitsExperts":false},"criteria":[],"options":{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2},"state":"open"}', 9);
INSERT INTO public.surveys VALUES ('01a2901d-3eb6-7899-8936-718328e2c8dc', 1, '{"surveyId":"01a2901d-3eb6-7899-8936-718328e2c8dc","revision":1,"title":"Simulated hierarchy","items":[{"id":"01a2901d-3eb6-79e9-b502-1b77050eb925","name":"A"},{"id":"01a2901d-3eb6-7b07-917c-edb68faf7b13","name":"B"}],"access":{"credentials":["ecd30dba3ec830de6034bb4bdd1f85eaf8ab67ddac06b5cb50effffd9cad94b7","6785dd01a6f83dd52a63661fdf1dcb6797978920068e9b672cf576df70961a31"],"resultsLinkHash":null,"admitsExperts":false},"criteria":[{"id":"01a2901d-3eb6-7899-8936-718328e2c8dc","name":"Simulated hierarchy","children":["01a2901d-3eb9-72ce-a656-1e23de417718","01a2901d-3ebf-7ca9-b7b3-a6461174718d"],"values":[1,1],"lowerIsBetter":false},{"id":"01a2901d-3eb9-72ce-a656-1e23de417718","name":"Price","children":null,"values":[3,1],"lowerIsBetter":true},{"id":"01a2901d-3ebf-7ca9-b7b3-a6461174718d","name":"Taste","children":null,"values":null,"lowerIsBetter":false}],"options":{"method":"geometric-mean","aggregate":"pooled","questions":"adaptive","budget":null,"top":null,"tolerance":0.2},"state":"open"}', 0);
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
